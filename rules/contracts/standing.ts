import { conflict } from '../refusal.ts';
import type { Dossier } from './dossier.ts';
import { isOver } from './life.ts';

export function refuseRejected({ life }: Dossier): void {
  if (life.rejection) throw conflict(`This application was rejected on ${life.rejection.on}: enter a new one.`);
}

export function refuseOver(dossier: Dossier): void {
  refuseRejected(dossier);
  if (isOver(dossier.life)) throw conflict(`This contract ended on ${dossier.life.endsOn}: enter a new application.`);
}

export function refuseUnlessRunning(dossier: Dossier): void {
  refuseOver(dossier);
  if (dossier.life.status === 'checking') {
    throw conflict(`The application is being checked through ${dossier.contract.checkEndsOn}: wait, or reject it.`);
  }
}
