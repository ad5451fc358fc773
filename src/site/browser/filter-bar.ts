import type { ColumnInfo } from '../contract.ts';
import { button, element, fill } from './dom.ts';
import { type Condition, OPERATORS, type Operator, type View } from './view.ts';

const TYPING_MS = 150;

/** The filter over all cells, and the conditions on single columns. */
export class FilterBar {
  readonly node: HTMLElement;
  private readonly text = element('input', { type: 'search', placeholder: 'Filter rows', ariaLabel: 'Filter rows' });
  private readonly chips = element('div', { className: 'chips' });
  private conditions: Condition[];

  constructor(
    private readonly columns: ColumnInfo[],
    view: View,
    private readonly onChange: (filters: Pick<View, 'text' | 'conditions'>) => void,
  ) {
    this.text.value = view.text;
    this.conditions = view.conditions;
    let timer: number | undefined;
    this.text.oninput = () => {
      clearTimeout(timer);
      timer = setTimeout(() => this.change(this.conditions), TYPING_MS);
    };
    const toggle = button('+ Condition', () => setOpen(form.hidden !== false), { ariaExpanded: 'false' });
    const form = this.conditionForm(() => setOpen(false));
    const setOpen = (isOpen: boolean): void => {
      form.hidden = !isOpen;
      toggle.ariaExpanded = String(isOpen);
      (isOpen ? form.querySelector('select') : toggle)?.focus();
    };
    this.node = element('div', { className: 'bar' }, this.text, toggle, this.chips, form);
    this.drawChips();
  }

  private conditionForm(close: () => void): HTMLFormElement {
    const names = this.columns.map(({ name }) => new Option(name));
    const operators = Object.entries(OPERATORS).map(([key, label]) => new Option(label, key));
    const column = element('select', { ariaLabel: 'Column' }, ...names);
    const operator = element('select', { ariaLabel: 'Comparison' }, ...operators);
    const value = element('input', { ariaLabel: 'Value', placeholder: 'empty' });
    const onsubmit = (event: Event): void => {
      event.preventDefault();
      const added = { column: column.selectedIndex, operator: operator.value as Operator, value: value.value };
      this.change([...this.conditions, added]);
      value.value = '';
      close();
    };
    const add = element('button', { className: 'button' }, 'Add');
    return element('form', { hidden: true, onsubmit }, column, operator, value, add);
  }

  private change(conditions: Condition[]): void {
    this.conditions = conditions;
    this.drawChips();
    this.onChange({ text: this.text.value, conditions });
  }

  private drawChips(): void {
    const chips = this.conditions.map((condition) => {
      const label = `${this.columns[condition.column]?.name} ${OPERATORS[condition.operator]} ${condition.value || 'empty'}`;
      const remove = (): void => {
        this.change(this.conditions.filter((other) => other !== condition));
        this.node.querySelector('button')?.focus();
      };
      return button(`${label}  ×`, remove, { className: 'chip active', ariaLabel: `Remove the condition: ${label}` });
    });
    fill(this.chips, ...chips);
  }
}
