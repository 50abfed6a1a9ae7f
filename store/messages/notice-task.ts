import { noticeState } from '../../messages/delivery.ts';
import type { Day } from '../../rules/base/days/day.ts';
import { say } from '../../rules/base/language.ts';
import { KINDS, kindOf } from '../../rules/catalog/messages/kinds.ts';
import type { Database, Transaction } from '../transaction.ts';
import type { Addressed } from './addressed.ts';

/** Whoever changes a message's deliveries holds this, so that two channels ending at once cannot both miss the task. */
export async function lockMessages({ db }: Transaction, ids: string[]): Promise<void> {
  await db
    .selectFrom('letters')
    .select('messageId')
    .where('messageId', 'in', ids)
    .orderBy('messageId')
    .forUpdate()
    .execute();
}

type Notice = Pick<Addressed, 'id' | 'contractId' | 'kind' | 'key' | 'createdOn' | 'isPast'>;

/** Of one message, or of all the contract's. */
export async function dropNoticeTasks(db: Database, contractId: string, today: Day, subject?: string): Promise<void> {
  await db
    .updateTable('tasks')
    .set({ doneOn: today })
    .where((row) => row.and({ contractId, kind: 'notice-undelivered', subject }))
    .where('doneOn', 'is', null)
    .execute();
}

async function isClosed(db: Database, contractId: string): Promise<boolean> {
  const summary = await db
    .selectFrom('standings')
    .select('status')
    .where('contractId', '=', contractId)
    .executeTakeFirst();
  return summary?.status === 'closed';
}

/** A legal notice that has not reached the consumer is a task, until it has or the contract is closed. */
export async function followNotice({ db, today }: Transaction, message: Notice): Promise<void> {
  const { id, contractId, createdOn, isPast } = message;
  const { isLegal, name } = KINDS[kindOf(message)];
  if (!isLegal || isPast || !contractId) return;
  const state = noticeState(await db.selectFrom('deliveries').selectAll().where('messageId', '=', id).execute());
  if (state === 'settled') await dropNoticeTasks(db, contractId, today(), id);
  else if (state === 'undelivered' && !(await isClosed(db, contractId))) {
    const text = say(
      `“${name.en}” of ${createdOn} has not reached the consumer: send it again, or deliver it another way and record that.`,
      `«${name.uk}» від ${createdOn} не дійшло до споживача: надішліть ще раз або вручіть інакше й зареєструйте це.`,
    );
    await db
      .insertInto('tasks')
      .values({
        contractId,
        kind: 'notice-undelivered',
        subject: id,
        message: text.en,
        messageUk: text.uk,
        dueOn: createdOn,
        openedOn: today(),
      })
      .onConflict((conflict) => conflict.doNothing())
      .execute();
  }
}
