import { Worker } from 'node:worker_threads';
import { say } from '../../rules/base/language.ts';
import { reportProgress } from '../../store/imports/requests.ts';
import { refuseImport } from '../../store/imports/take-in.ts';
import type { Store } from '../../store/store.ts';
import { IMPORT_THREAD } from '../paths.ts';
import type { Job, Report } from './thread.ts';

const HEAP_MIB = 3072;
const REPORT_MS = 500;
const IDLE_MS = 30_000;

const TOO_LARGE = say(
  `This file needs over ${HEAP_MIB} MiB of memory: split it, or save it as CSV. Nothing was changed.`,
  `Цей файл потребує понад ${HEAP_MIB} МіБ пам’яті: розділіть його або збережіть як CSV. Нічого не змінено.`,
);
const FAILED = say(
  'Strum failed on this file, and changed nothing. Its log has the cause. Read the file again to retry.',
  'Strum не зміг опрацювати файл і нічого не змінив. Причина — у його журналі. Щоб повторити, прочитайте файл знову.',
);

/**
 * Reads and applies files one at a time, in a thread with its own memory and connections. So the API keeps answering,
 * and a file that exhausts the thread ends nothing else.
 */
export class Importer {
  private readonly store: Store;
  private readonly onFailure: (error: unknown) => void;
  private queue = Promise.resolve();
  private thread: Worker | undefined;
  private idle: NodeJS.Timeout | undefined;
  private isClosed = false;

  constructor(store: Store, onFailure: (error: unknown) => void) {
    this.store = store;
    this.onFailure = onFailure;
  }

  /** Resolves once the outcome is stored, whatever it is. */
  take(job: Job, onProgress?: (percent: number) => void): Promise<void> {
    const progress = { percent: 0, isReporting: false };
    // Also the sign of life, from the moment that the file waits its turn. One that is lost is made good by the next.
    const beat = setInterval(async () => {
      onProgress?.(progress.percent);
      if (progress.isReporting) return;
      progress.isReporting = true;
      await reportProgress(this.store.db, job.file.id, progress.percent).catch(() => {});
      progress.isReporting = false;
    }, REPORT_MS);
    this.queue = this.queue
      .then(() => this.run(job, progress))
      .catch((error) => this.fail(job, error))
      .catch(this.onFailure)
      .finally(() => clearInterval(beat));
    return this.queue;
  }

  /** Work that is cut off is rolled back, and shows as interrupted. */
  async close(): Promise<void> {
    this.isClosed = true;
    await this.stopThread();
    await this.queue;
  }

  private async run(job: Job, progress: { percent: number }): Promise<void> {
    if (this.isClosed) return;
    clearTimeout(this.idle);
    const thread = this.thread ?? this.startThread();
    await new Promise<void>((resolve, reject) => {
      const end = (settle: () => void): void => {
        thread.off('message', hear).off('error', crash).off('exit', crash);
        settle();
      };
      const hear = (report: Report) => ('percent' in report ? Object.assign(progress, report) : end(resolve));
      const crash = (error: unknown) => end(() => reject(error));
      thread.on('message', hear).on('error', crash).on('exit', crash).postMessage(job);
    });
    this.idle = setTimeout(() => this.stopThread(), IDLE_MS).unref();
  }

  private async fail({ file }: Job, error: unknown): Promise<void> {
    if (this.isClosed) return;
    await this.stopThread();
    const isTooLarge = (error as { code?: string }).code === 'ERR_WORKER_OUT_OF_MEMORY';
    if (!isTooLarge) this.onFailure(error);
    await refuseImport(this.store.db, file, isTooLarge ? TOO_LARGE : FAILED);
  }

  private startThread(): Worker {
    const options = { workerData: this.store.options, resourceLimits: { maxOldGenerationSizeMb: HEAP_MIB } };
    const thread = new Worker(IMPORT_THREAD, options).on('error', () => {
      if (this.thread === thread) this.thread = undefined;
    });
    this.thread = thread;
    return thread;
  }

  private async stopThread(): Promise<void> {
    const { thread } = this;
    this.thread = undefined;
    await thread?.terminate();
  }
}
