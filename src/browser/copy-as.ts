// The choices of "Copy link as…", which load when it is first opened.
import { LINK_FORMATS } from '../urls/link-formats.ts';
import { copyText } from './clipboard.ts';
import { element } from './element.ts';

export function offerFormats(control: HTMLDetailsElement): void {
  const { text = '', code } = control.dataset;
  function close(): void {
    control.open = false;
    control.querySelector('summary')?.focus();
  }
  for (const [format, write] of Object.entries(LINK_FORMATS)) {
    const button = element('button', {}, format);
    button.setAttribute('aria-label', `Copy link as ${format}`);
    button.onclick = () => {
      const url = location.origin + location.pathname;
      void copyText(write({ text, url, isCode: code !== undefined }), format);
      close();
    };
    control.append(button);
  }
  control.addEventListener('keydown', ({ key }) => key === 'Escape' && close());
}
