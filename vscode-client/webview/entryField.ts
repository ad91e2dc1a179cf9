import { readingsOf, type Reading } from '../src/core/entry';
import type { Choice } from '../src/core/protocol';
import { consume, element } from './dom';
import { text } from './host';

interface Listener {
  enter(reading: Reading, goOn: boolean): void;
  leave(): void;
}

/** The one field that takes a label or a type, with a list of what Enter would do. */
export class EntryField {
  private readonly input = element('input', {
    role: 'combobox',
    autocomplete: 'off',
    spellcheck: 'false',
    'aria-label': text.entry,
    'aria-controls': 'readings',
    'aria-autocomplete': 'list',
    'aria-expanded': 'false',
  });
  private readonly list = element('ul', {
    id: 'readings',
    role: 'listbox',
    'aria-label': text.readings,
  });
  private readings: readonly Reading[] = [];
  private chosen = 0;
  private pages = 1;

  types: readonly Choice[] = [];
  readonly root = element('div', { class: 'entry' }, this.input, this.list);

  constructor(private readonly listener: Listener) {
    this.input.addEventListener('input', () => {
      this.offer(this.input.value.trim() ? readingsOf(this.input.value, this.types) : []);
    });
    this.input.addEventListener('keydown', (event) => {
      if (!event.isComposing && this.takeKey(event)) consume(event);
    });
    this.input.addEventListener('blur', () => {
      this.input.value = '';
      this.offer([]);
    });
    this.offer([]);
  }

  setSelectionSize(pages: number): void {
    this.pages = pages;
    this.input.placeholder = pages > 1 ? text.entryHintForRun(pages) : text.entryHint;
  }

  /** With no text, the key that is being pressed lands in the field. */
  open(present = ''): void {
    this.input.focus();
    this.input.value = present;
    this.input.select();
    if (present) this.offer([{ kind: 'label', value: present, name: present }]);
  }

  private takeKey({ key, shiftKey }: KeyboardEvent): boolean {
    const { length } = this.readings;
    if (key === 'Enter') this.enter(this.readings[this.chosen], !shiftKey);
    else if (key === 'Escape') this.listener.leave();
    else if (key !== 'ArrowDown' && key !== 'ArrowUp') return false;
    else if (length === 0) this.offer(readingsOf('', this.types));
    else this.offer(this.readings, (this.chosen + (key === 'ArrowUp' ? length - 1 : 1)) % length);
    return true;
  }

  private enter(reading: Reading | undefined, goOn: boolean): void {
    if (reading) this.listener.enter(reading, goOn);
    this.listener.leave();
  }

  private offer(readings: readonly Reading[], chosen = 0): void {
    this.readings = readings;
    this.chosen = chosen;
    const options = readings.map((reading, position) => this.option(reading, position));
    this.list.replaceChildren(...options);
    this.list.hidden = readings.length === 0;
    this.input.ariaExpanded = String(readings.length > 0);
    this.input.setAttribute('aria-activedescendant', options[chosen]?.id ?? '');
    options[chosen]?.scrollIntoView({ block: 'nearest' });
  }

  private option(reading: Reading, position: number): HTMLElement {
    const asLabel = this.pages > 1 ? text.asRun : text.asLabel;
    const option = element(
      'li',
      { id: `reading-${position}`, role: 'option', 'aria-selected': `${position === this.chosen}` },
      ...(reading.kind === 'type'
        ? [text.asType(reading.name), ' ', element('small', {}, reading.value)]
        : [asLabel(reading.value)]),
    );
    // A click would come after the field has lost the focus, and with it this list.
    option.addEventListener('mousedown', (event) => {
      event.preventDefault();
      this.enter(reading, false);
    });
    return option;
  }
}
