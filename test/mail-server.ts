import { simpleParser } from 'mailparser';
import { SMTPServer } from 'smtp-server';

/**
 * A real SMTP server on loopback. `answer` may be set to a function of each parsed mail: it takes the mail unless that
 * throws, with a `responseCode`, and keeps the sender waiting for as long as that takes.
 */
export async function mailServer(onEnd) {
  const box = { mails: [], offered: [], answer: () => {} };
  const server = new SMTPServer({
    authOptional: true,
    disabledCommands: ['STARTTLS'],
    disableReverseLookup: true,
    closeTimeout: 100,
    async onData(stream, { envelope }, done) {
      const mail = { ...(await simpleParser(stream)), recipients: envelope.rcptTo.map(({ address }) => address) };
      box.offered.push(mail);
      try {
        await box.answer(mail);
        box.mails.push(mail);
        done();
      } catch (error) {
        done(error);
      }
    },
  });
  // A sender that is killed resets its connection.
  server.on('error', () => {});
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  onEnd(() => new Promise((resolve) => server.close(resolve)));
  box.settings = {
    STRUM_SMTP_URL: `smtp://127.0.0.1:${server.server.address().port}`,
    STRUM_MAIL_FROM: 'Струм <billing@example.com>',
  };
  box.to = (address) => box.mails.filter(({ recipients }) => recipients.includes(address));
  return box;
}
