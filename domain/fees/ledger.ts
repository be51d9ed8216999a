/** Ledger accounts. The prefixes keep a client named "tenant" apart from the tenant. */
export const TENANT_ACCOUNT = 'tenant';

export function payerAccount(accountId: string | null): string {
  return accountId === null ? 'unknown-payer' : `payer:${accountId}`;
}
