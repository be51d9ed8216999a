import type { ErrorCode, Problem } from '../../domain/kernel/errors.ts';
import { ROOT } from '../http/href.ts';
import { Card, Empty } from './blocks.tsx';
import { LinkButton } from './buttons.tsx';
import type { Screen } from './layout.tsx';

const TITLES: Partial<Record<ErrorCode, string>> = {
  not_found: 'Not found',
  forbidden: 'Not allowed',
  too_large: 'Too large',
  unavailable: 'Not available just now',
  internal_error: 'Something went wrong',
};

export function titleOfProblem({ code }: Problem): string {
  return TITLES[code] ?? 'That did not work';
}

export function problemScreen(problem: Problem): Screen {
  return {
    title: titleOfProblem(problem),
    body: (
      <Card>
        <Empty action={<LinkButton to={ROOT}>Go to the first page</LinkButton>}>{problem.detail}</Empty>
      </Card>
    ),
  };
}
