import { validate as isUuid } from 'uuid';
import { newId } from '../../../../activities/ids.ts';
import { invalidField, LevyError } from '../../../../domain/errors.ts';
import { deleteUpload, readUpload, storeUpload } from '../../../../store/imports/uploads.ts';
import type { Visit } from '../../http/visit.ts';

// A file is kept between its upload and its import, so that it can be read again with other options.

const sessionOf = ({ services, tenant }: Visit) => services.database.session(tenant.id);

export function uploadedFile({ form }: Visit): File {
  const file = form.get('file');
  if (file instanceof File && file.size > 0) return file;
  throw invalidField(['file'], 'Choose a file that is not empty.');
}

export async function stageFile(visit: Visit, file: File): Promise<string> {
  const id = newId();
  await storeUpload(sessionOf(visit), id, file.stream());
  return id;
}

export async function readStagedFile(visit: Visit, id: string): Promise<AsyncIterable<Uint8Array>> {
  const isKept = isUuid(id) && !(await readUpload(sessionOf(visit), id).next()).done;
  if (isKept) return readUpload(sessionOf(visit), id);
  throw new LevyError('not_found', 'The file has been imported, or is no longer kept. Upload it again.');
}

export function discardStagedFile(visit: Visit, id: string): Promise<void> {
  return deleteUpload(sessionOf(visit), id);
}
