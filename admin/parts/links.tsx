import { Link } from '@mui/material';
import type { ReactNode } from 'react';
import { Link as RouterLink } from 'react-router-dom';
import type { OfContract } from '../../api/queries.ts';
import { contractPath } from '../shell/paths.ts';
import { Muted } from './panel.tsx';

export function To({ path, children }: { path: string; children: ReactNode }): ReactNode {
  return (
    <Link component={RouterLink} to={path}>
      {children}
    </Link>
  );
}

export function ContractLink({ of, tab }: { of: OfContract; tab?: string }): ReactNode {
  return (
    <>
      <To path={contractPath(of.contractId, tab)}>{of.contractNumber}</To>
      <Muted>{of.consumerName}</Muted>
    </>
  );
}
