import { api } from '../common/api';

function readAsDataUrl(file: File) {
  return new Promise<string>((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result));
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(file);
  });
}

/** Resolves to the address of the stored image. */
export async function uploadImage(file: File, signal: AbortSignal) {
  const { url } = await api.post<{ url: string }>('/images', { dataUrl: await readAsDataUrl(file) }, { signal });
  return url;
}
