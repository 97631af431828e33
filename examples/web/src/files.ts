import { decodeFile, FileException, type FileFailure, type UnreadInFile } from 'aztec-code/browser/files';
import { toCard } from './card.js';
import { counted, element, fromTemplate, part, setStatus } from './page.js';
import { showPicture } from './picture.js';

const UNREAD: Record<UnreadInFile['reason'], string> = {
  'too-small': 'A symbol is too small to read. Use the original, or a larger copy.',
  'cut-off': 'A symbol is cut off at the edge. Use a picture that shows all of it.',
  glare: 'A reflection hides part of a symbol. Use another photo of it.',
  blurred: 'A symbol is too blurred to read. Use a sharper picture.',
  damaged: 'Part of a symbol is covered or damaged. Use another picture, or the original file.',
};

const FAILURES: Partial<Record<FileFailure, string>> = {
  damaged: 'The file is damaged, or was only partly downloaded. Download it again.',
  'password-needed': 'The PDF is locked. Enter its password.',
  'wrong-password': 'That password is wrong. Try again.',
  'too-large': 'The file is too large. Take a screenshot of the ticket, and use that.',
};

/** Each choice of files ends the reading of the last. */
let current = new AbortController();

function sentence(message: string): string {
  return `${message[0].toUpperCase()}${message.slice(1)}.`;
}

/** Reads a file into its part of the page. Returns how many symbols it has. */
async function scanFile(file: File, view: HTMLElement, signal: AbortSignal, password?: string): Promise<number> {
  const [status, form] = [part(view, '.status'), part<HTMLFormElement>(view, 'form')];
  const unread: UnreadInFile[] = [];
  const warnings: string[] = [];
  setStatus(status, 'Scanning…');
  form.hidden = true;
  try {
    const found = await decodeFile(file, {
      signal,
      password,
      onUnread: (seen) => unread.push(seen),
      onWarning: (message) => warnings.push(message),
    });
    await showPicture(part(view, 'canvas'), file, found, unread);
    view.append(...found.map((symbol, i) => toCard(symbol, `Symbol ${i + 1}`)));
    const none = found.length + unread.length === 0 ? ['No Aztec symbol found.'] : [];
    const problems = [...none, ...new Set(unread.map(({ reason }) => UNREAD[reason])), ...warnings.map(sentence)];
    setStatus(status, problems.join(' '), true);
    return found.length;
  } catch (error) {
    if (signal.aborted) return 0;
    const reason = error instanceof FileException ? error.reason : undefined;
    setStatus(status, (reason && FAILURES[reason]) ?? sentence((error as Error).message), true);
    form.hidden = reason !== 'password-needed' && reason !== 'wrong-password';
    form.onsubmit = (event) => {
      event.preventDefault();
      void scanFile(file, view, signal, part<HTMLInputElement>(form, 'input').value);
    };
    return 0;
  }
}

async function scanFiles(files: File[]): Promise<void> {
  current.abort();
  current = new AbortController();
  const { signal } = current;
  const views = files.map(({ name }) => {
    const view = fromTemplate('file-result');
    part(view, 'h3').textContent = name;
    return view;
  });
  element('results').replaceChildren(...views);
  setStatus(element('scan-status'), `Scanning ${counted(files.length, 'file')}…`);
  const counts = await Promise.all(files.map((file, i) => scanFile(file, views[i], signal)));
  const total = counts.reduce((sum, count) => sum + count);
  if (!signal.aborted)
    setStatus(element('scan-status'), `Read ${counted(total, 'symbol')} in ${counted(files.length, 'file')}.`);
}

export function startFiles(): void {
  const input = element<HTMLInputElement>('file');
  const take = (files: FileList | null | undefined, event: Event): void => {
    if (!files?.length) return;
    event.preventDefault();
    void scanFiles([...files]);
  };
  const highlight = (on: boolean): boolean => element('drop').classList.toggle('dragging', on);
  element('pick').addEventListener('click', () => input.click());
  input.addEventListener('change', (event) => {
    take(input.files, event);
    // Otherwise choosing the same file again would be no change.
    input.value = '';
  });
  document.addEventListener('paste', (event) => {
    // A spreadsheet copies its cells as text and as a picture. In a box for text, the text is meant.
    const isTyping = (event.target as Element).matches?.('textarea, input') && event.clipboardData?.getData('text');
    if (!isTyping) take(event.clipboardData?.files, event);
  });
  document.addEventListener('dragover', (event) => {
    if (highlight(event.dataTransfer?.types.includes('Files') ?? false)) event.preventDefault();
  });
  document.addEventListener('dragleave', () => highlight(false));
  document.addEventListener('drop', (event) => {
    highlight(false);
    take(event.dataTransfer?.files, event);
  });
}
