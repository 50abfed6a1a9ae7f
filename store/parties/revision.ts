import { say } from '../../rules/base/language.ts';
import { conflict } from '../../rules/base/refusal.ts';

/** Two people who edit the same details cannot overwrite each other. */
export function refuseStale(basedOn: number, revision: number): void {
  if (basedOn === revision) return;
  const text = say(
    'Someone has changed these details since you opened them: open them again, and repeat your change.',
    'Хтось змінив ці дані, відколи ви їх відкрили: відкрийте їх знову й повторіть зміну.',
  );
  throw conflict(text, 'basedOn');
}
