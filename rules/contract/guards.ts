import { say } from '../base/language.ts';
import { conflict } from '../base/refusal.ts';
import { isOver } from './lifecycle.ts';
import type { Dossier } from './state.ts';

export function refuseRejected({ life }: Dossier): void {
  if (life.rejection) {
    throw conflict(
      say(
        `This application was rejected on ${life.rejection.on}: enter a new one.`,
        `Цю заяву-приєднання відхилено ${life.rejection.on}: внесіть нову.`,
      ),
    );
  }
}

export function refuseOver(dossier: Dossier): void {
  refuseRejected(dossier);
  if (isOver(dossier.life)) {
    throw conflict(
      say(
        `This contract ended on ${dossier.life.endsOn}: enter a new application.`,
        `Цей договір припинено ${dossier.life.endsOn}: внесіть нову заяву-приєднання.`,
      ),
    );
  }
}

export function refuseUnlessRunning(dossier: Dossier): void {
  refuseOver(dossier);
  if (dossier.life.status === 'checking') {
    throw conflict(
      say(
        `The application is being checked through ${dossier.contract.checkEndsOn}: wait, or reject it.`,
        `Перевірка заяви-приєднання триває до ${dossier.contract.checkEndsOn} включно: зачекайте або відхиліть заяву.`,
      ),
    );
  }
}
