import { conflict } from '../base/refusal.ts';
import { isOver } from './lifecycle.ts';
import type { ContractState } from './state.ts';

export function refuseRejected({ lifecycle }: ContractState): void {
  if (lifecycle.rejection) {
    throw conflict(
      `This application was rejected on ${lifecycle.rejection.on}: enter a new one.`,
      `Цю заяву-приєднання відхилено ${lifecycle.rejection.on}: внесіть нову.`,
    );
  }
}

export function refuseOver(state: ContractState): void {
  refuseRejected(state);
  if (isOver(state.lifecycle)) {
    throw conflict(
      `This contract ended on ${state.lifecycle.endsOn}: enter a new application.`,
      `Цей договір припинено ${state.lifecycle.endsOn}: внесіть нову заяву-приєднання.`,
    );
  }
}

export function refuseUnlessRunning(state: ContractState): void {
  refuseOver(state);
  if (state.lifecycle.status === 'checking') {
    throw conflict(
      `The application is being checked through ${state.contract.checkEndsOn}: wait, or reject it.`,
      `Перевірка заяви-приєднання триває до ${state.contract.checkEndsOn} включно: зачекайте або відхиліть заяву.`,
    );
  }
}
