import type { Result, Router } from 'hono/router';
import { TrieRouter } from 'hono/router/trie-router';

/**
 * Hono's fast router cannot have both `/events/batch` and `/events/:id`, and its other one searches a tree for every
 * request. This searches once for each path that has no parameter.
 */
export function createRouter<Handler>(): Router<Handler> {
  const tree = new TrieRouter<Handler>();
  const fixedPaths = new Map<string, Map<string, Result<Handler>>>();
  return {
    name: 'LevyRouter',
    add(method, path, handler) {
      tree.add(method, path, handler);
      if (!/[:*]/.test(path)) fixedPaths.set(path, new Map());
    },
    match(method, path) {
      const byMethod = fixedPaths.get(path);
      const result = byMethod?.get(method) ?? tree.match(method, path);
      byMethod?.set(method, result);
      return result;
    },
  };
}
