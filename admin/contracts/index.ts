import { NewApplication } from '../applications/new-application.tsx';
import { ContractList } from './contract-list.tsx';
import { ContractShow } from './contract-show.tsx';

export const contracts = { name: 'contracts', list: ContractList, show: ContractShow, create: NewApplication };
