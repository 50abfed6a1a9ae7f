import { condition, defineSignal, proxyActivities, setHandler } from '@temporalio/workflow';

const { doNothing } = proxyActivities<{ doNothing(): Promise<void> }>({ startToCloseTimeout: '30 seconds' });

/** One empty activity for each signal, and nothing else. */
export async function bare(): Promise<void> {
  let signals = 0;
  setHandler(defineSignal('step'), () => {
    signals += 1;
  });
  for (; ; signals -= 1) {
    await condition(() => signals > 0);
    await doNothing();
  }
}
