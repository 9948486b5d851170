// A value that came with the example is not the user's until they change it or say that it is right.
import { exampleFields } from './design.js';
import { button, el, fill } from './dom.js';
import { count } from './figures.js';

/** Stands beside the verdict, on every tab, for as long as any of the example's values is left. */
export class ExampleNotice {
  element = el('div.example-notice', { role: 'status', hidden: true });

  /** `onSettled` is called once the values have all been kept or cleared. */
  show({ design, member, onSettled }) {
    const left = exampleFields(design);
    const titleOf = field => member.inputs.find(input => input.name === field.means)?.title ?? field.key;
    const settle = keeps => () => {
      for (const field of left) delete field.isExample;
      if (!keeps) design.fields = design.fields.filter(field => !left.includes(field));
      onSettled();
    };
    this.element.hidden = left.length === 0;
    fill(
      this.element,
      left.length > 0 && [
        el(
          'p',
          null,
          el('b', null, `This result uses ${count(left.length, 'value')} from the example: `),
          left.map(titleOf).join('; '),
        ),
        button('They are right', settle(true)),
        button('Clear them', settle(false)),
      ],
    );
  }
}
