import { invalidField } from '../../../domain/kernel/errors.ts';
import type { Visit } from '../../http/visit.ts';

export function uploadedFile({ form }: Visit): File {
  const file = form.get('file');
  if (file instanceof File && file.size > 0) return file;
  throw invalidField(['file'], 'Choose a file that is not empty.');
}
