import type { FastifyError, FastifyInstance } from 'fastify';
import { LIMITS } from '../../imports/index.ts';
import { say } from '../../rules/language.ts';
import { invalid } from '../../rules/refusal.ts';
import { answerError } from '../errors.ts';

const MIB = LIMITS.fileBytes / 2 ** 20;
const TOO_LARGE = say(`is over ${MIB} MiB: split it.`, `файл більший за ${MIB} МіБ: розділіть його.`);

/** The body of the routes of `app` is a file's bytes, whatever type it claims. */
export function takeAnyFile(app: FastifyInstance): void {
  app.removeAllContentTypeParsers();
  app.addContentTypeParser('*', { parseAs: 'buffer', bodyLimit: LIMITS.fileBytes }, (_request, bytes, done) => done(null, bytes));
  app.setErrorHandler((error: FastifyError, request, reply) =>
    answerError(error.code === 'FST_ERR_CTP_BODY_TOO_LARGE' ? invalid('file', TOO_LARGE) : error, request, reply),
  );
}
