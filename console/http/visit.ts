import { createContext, useContext } from 'hono/jsx';
import type { HttpContext } from '../../api/http/http-call.ts';
import type { Services } from '../../api/services.ts';
import { present } from '../../domain/kernel/errors.ts';
import type { Caller } from '../../domain/parties/tenants/api-key.ts';
import type { Tenant } from '../../domain/parties/tenants/tenant.ts';
import type { ApiClient } from './api-client.ts';

/** One request of a person who is signed in. */
export interface Visit {
  readonly context: HttpContext;
  readonly services: Services;
  readonly api: ApiClient;
  /** For the owner: the API as it is before a tenant is picked. */
  readonly apiAcrossTenants: ApiClient;
  readonly caller: Caller;
  /** Absent for the owner, until one is picked. */
  readonly pickedTenant: Tenant | undefined;
  readonly tenant: Tenant;
  readonly isStaff: boolean;
  readonly url: URL;
  /** The path's parameters, named as the API names them. */
  readonly params: Readonly<Record<string, string> & { id: string }>;
  /** Without the parameters that were left empty. */
  readonly query: Readonly<Record<string, string | undefined>>;
  /** What a POST sent. */
  readonly form: FormData;
  readonly formToken: string;
  pickTenant(id: string): Promise<void>;
  signOut(): Promise<void>;
}

export const VisitContext = createContext<Visit | undefined>(undefined);

export function useVisit(): Visit {
  return present(useContext(VisitContext), 'visit');
}
