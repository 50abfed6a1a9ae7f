import rateLimit from '@fastify/rate-limit';
import type { FastifyError, FastifyInstance, FastifyRequest } from 'fastify';
import { say } from '../rules/base/language.ts';
import { Refusal } from '../rules/base/refusal.ts';
import { actorOf } from './access/actor.ts';
import { answerError } from './errors.ts';

/** Requests a minute, counted by each process for itself. Zero is no limit. */
export interface RateLimits {
  /** For each address, of the requests that show no valid token or session. */
  anonymous: number;
  /** For each user, token or consumer. */
  signedIn: number;
}

const tooFast = (limit: number, seconds: number) =>
  say(
    `There have been over ${limit} requests in a minute: try again in ${seconds} s.`,
    `За хвилину надійшло понад ${limit} запитів: повторіть за ${seconds} с.`,
  );

/** The probes say so themselves, and `file` marks a file of the console or the cabinet. */
const isExempt = ({ routeOptions: { config } }: FastifyRequest): boolean =>
  config.rateLimit === false || 'file' in config;

/** Counts a request once it is known whose it is, so that strangers at an address never lock out a valid token. */
export async function limitRate(app: FastifyInstance, limits: RateLimits): Promise<void> {
  await app.register(rateLimit, { global: false });
  const counterOf = (max: number, key: { keyGenerator?: (request: FastifyRequest) => string } = {}) =>
    max > 0 ? app.createRateLimit({ max, timeWindow: 60_000, ...key }) : undefined;
  const byAddress = counterOf(limits.anonymous);
  const byActor = counterOf(limits.signedIn, {
    keyGenerator: (request) => `${actorOf(request)?.kind} ${actorOf(request)?.id}`,
  });
  const counted = new WeakSet<FastifyRequest>();

  async function count(request: FastifyRequest): Promise<{ refusal: Refusal; seconds: number } | undefined> {
    const counter = actorOf(request) ? byActor : byAddress;
    if (!counter || counted.has(request) || isExempt(request)) return undefined;
    counted.add(request);
    const tally = await counter(request);
    if (tally.isAllowed || !tally.isExceeded) return undefined;
    return { refusal: new Refusal('throttled', tooFast(tally.max, tally.ttlInSeconds)), seconds: tally.ttlInSeconds };
  }

  // This comes after the guards, and before the body is read.
  app.addHook('preParsing', async (request, reply) => {
    const over = await count(request);
    if (!over) return;
    reply.header('retry-after', over.seconds);
    throw over.refusal;
  });
  // A request that a guard turns away never gets that far.
  app.setErrorHandler(async (error: FastifyError | Refusal, request, reply) => {
    const over = error instanceof Refusal ? await count(request) : undefined;
    if (over) reply.header('retry-after', over.seconds);
    return answerError(over?.refusal ?? error, request, reply);
  });
}
