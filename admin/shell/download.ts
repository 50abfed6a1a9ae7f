import { fetchChecked } from './request.ts';

export function saveFile(name: string, content: Blob): void {
  const link = document.createElement('a');
  link.download = name;
  link.href = URL.createObjectURL(content);
  link.click();
  URL.revokeObjectURL(link.href);
}

function fileNameIn(disposition: string): string {
  const encoded = /filename\*=UTF-8''(\S+)/.exec(disposition)?.[1];
  return encoded ? decodeURIComponent(encoded) : (/"(.+)"/.exec(disposition)?.[1] ?? '');
}

export async function download(path: string): Promise<void> {
  const response = await fetchChecked('GET', `api${path}`);
  saveFile(fileNameIn(response.headers.get('content-disposition') ?? ''), await response.blob());
}
