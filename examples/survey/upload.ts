import { ApiError, api } from '../common/api';

function readAsDataUrl(file: File) {
  return new Promise<string>((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result));
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(file);
  });
}

/** Resolves to the address of the stored image. The message of a rejection shows on the field. */
export async function uploadImage(file: File, signal: AbortSignal) {
  try {
    const { url } = await api.post<{ url: string }>('/images', { dataUrl: await readAsDataUrl(file) }, { signal });
    return url;
  } catch (error) {
    const isRefusedFile = error instanceof ApiError && (error.status === 413 || error.status === 415);
    throw isRefusedFile ? error : new Error('Could not upload. Choose the image again.', { cause: error });
  }
}
