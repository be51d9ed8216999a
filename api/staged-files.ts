import { validate as isUuid } from 'uuid';
import { newId } from '../activities/kernel/ids.ts';
import { LevyError } from '../domain/kernel/errors.ts';
import { deleteUpload, readUpload, storeUpload } from '../store/events/imports/uploads.ts';
import type { Call } from './http/route.ts';

export { rejectedRowsCsv } from '../files/rejected-rows.ts';

// The console's file is kept between its upload and its import, so that it can be read again with other options.

type Caller = Pick<Call, 'services'> & { readonly tenant: { readonly id: string } };

const sessionOf = ({ services, tenant }: Caller) => services.database.session(tenant.id);

export async function stageFile(caller: Caller, file: File): Promise<string> {
  const id = newId();
  await storeUpload(sessionOf(caller), id, file.stream());
  return id;
}

export async function readStagedFile(caller: Caller, id: string): Promise<AsyncIterable<Uint8Array>> {
  const isKept = isUuid(id) && !(await readUpload(sessionOf(caller), id).next()).done;
  if (isKept) return readUpload(sessionOf(caller), id);
  throw new LevyError('not_found', 'The file has been imported, or is no longer kept. Upload it again.');
}

export function discardStagedFile(caller: Caller, id: string): Promise<void> {
  return deleteUpload(sessionOf(caller), id);
}
