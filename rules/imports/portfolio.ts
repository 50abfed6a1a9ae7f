export interface PortfolioContent {
  kind: 'portfolio';
}
