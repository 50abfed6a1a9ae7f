export interface StatementContent {
  kind: 'statement';
}
