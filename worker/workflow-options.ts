/** How a worker runs workflow code. */
export const WORKFLOW_OPTIONS = {
  // The default cache let a worker grow to 1 GB.
  maxCachedWorkflows: 100,
  // After a crash, a workflow's next task waits this long for the worker that had it cached.
  stickyQueueScheduleToStartTimeout: '2 seconds',
  // The SDK's 5 s go on passing while a process is paused, and Node aborts when a script times out inside a promise
  // (nodejs/node#38503). The SDK reads this option and leaves it out of its types, so a test checks that it still does.
  isolateExecutionTimeout: '10 minutes',
} as const;
