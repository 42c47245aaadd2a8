import { download } from '../../kit/parts/download';

/** Saves a file under a name made from a title, such as "I-A4" for I(A₄). */
export function save(title: string, extension: string, content: Blob | string): void {
  const words = title.normalize('NFKC').match(/[\p{L}\p{N}]+/gu) ?? ['export'];
  download(`${words.join('-').slice(0, 80)}.${extension}`, content, 'application/octet-stream');
}
