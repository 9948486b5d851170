import { callJson } from './api.js';

/** The file that the program was started on, if this page was opened for it. */
export async function takeDroppedFile() {
  const key = new URLSearchParams(location.search).get('dropped');
  if (!key) return null;

  // A reload must keep the user's edits, and not open the file over them.
  history.replaceState(null, '', location.pathname + location.hash);
  const { name, bytes } = await callJson('dropped', { key });
  return new File([Uint8Array.from(atob(bytes), character => character.charCodeAt(0))], name);
}
