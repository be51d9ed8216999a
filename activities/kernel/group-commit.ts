import { setImmediate as nextTurn } from 'node:timers/promises';
import { isOverload } from '../../domain/kernel/errors.ts';

interface Waiting<Input, Output> {
  readonly input: Input;
  resolve(output: Output): void;
  reject(error: unknown): void;
}

/** Answers a member that need not wait for the others. The work then returns outputs only for the rest. */
export type AnswerEarly<Input, Output> = (input: Input, output: Output) => void;

export interface GroupOptions {
  readonly maxSize: number;
  /** Whether a group's failure may be one member's fault, so that each should be tried alone. */
  blamesOne(error: unknown): boolean;
}

/**
 * Lets concurrent callers share one piece of work, such as a commit. Nobody waits for company: a group is whoever
 * arrived while the one before it, with the same key, was at work. A caller never joins work that has begun.
 */
export function inGroups<Input, Output>(
  work: (inputs: Input[], key: string, answerEarly: AnswerEarly<Input, Output>) => Promise<Output[]>,
  { maxSize, blamesOne }: GroupOptions,
): (key: string, input: Input) => Promise<Output> {
  const queues = new Map<string, Waiting<Input, Output>[]>();

  async function serve(members: Waiting<Input, Output>[], queue: Waiting<Input, Output>[], key: string): Promise<void> {
    let group = members;
    const answerEarly: AnswerEarly<Input, Output> = (input, output) => {
      group.find((member) => member.input === input)?.resolve(output);
      group = group.filter((member) => member.input !== input);
    };
    try {
      const outputs = await work(
        group.map(({ input }) => input),
        key,
        answerEarly,
      );
      for (const [index, member] of group.entries()) member.resolve(outputs[index] as Output);
    } catch (error) {
      if (isOverload(error)) {
        // Whoever is behind would wait as long again, group after group.
        for (const member of [...group, ...queue.splice(0)]) member.reject(error);
      } else if (group.length > 1 && blamesOne(error)) {
        for (const member of group) await serve([member], queue, key);
      } else {
        for (const member of group) member.reject(error);
      }
    }
  }

  async function drain(queue: Waiting<Input, Output>[], key: string): Promise<void> {
    do {
      // After the answers to the last group have left, and the requests that are already in the sockets have been read.
      await nextTurn();
      await serve(queue.splice(0, maxSize), queue, key);
    } while (queue.length > 0);
    queues.delete(key);
  }

  return (key, input) =>
    new Promise((resolve, reject) => {
      const queue = queues.get(key) ?? [];
      queue.push({ input, resolve, reject });
      if (queues.has(key)) return;
      queues.set(key, queue);
      void drain(queue, key);
    });
}
