/** The view of one JPEG 2000 file. */
import { listen, post } from './host';
import { Sheet } from './sheet';

const sheet = new Sheet();
sheet.root.hidden = true;
document.body.append(sheet.root);
listen((message) => {
  if (message.type !== 'image') return;
  sheet.root.hidden = false;
  sheet.show([message.uri], decodeURIComponent(message.uri.replace(/.*\//, '')));
  if (document.hasFocus()) sheet.focus();
});
window.addEventListener('focus', () => {
  if (document.activeElement === document.body) sheet.focus();
});
post({ type: 'ready' });
