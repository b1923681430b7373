import type { ReactNode } from 'react';
import { optionsIn, type OptionSchema } from '../arena/games';

const MAX_CHOICES = 20;

interface Props {
  readonly options: Record<string, unknown>;
  readonly values: Record<string, string>;
  readonly onChange: (values: Record<string, string>) => void;
}

export function OptionFields({ options, values, onChange }: Props): ReactNode {
  return optionsIn(options).map(([key, schema]) => {
    const choices = choicesOf(schema);
    const control = {
      value: values[key] ?? schema.default ?? '',
      onChange: ({ target }: { target: { value: string } }) => onChange({ ...values, [key]: target.value }),
    };
    return (
      <label key={key} className="field option" title={schema.description}>
        {key}
        {choices ? (
          <select {...control}>
            {schema.default === undefined && <option value="">auto</option>}
            {choices.map((choice) => (
              <option key={choice}>{choice}</option>
            ))}
          </select>
        ) : (
          <input
            {...control}
            placeholder="auto"
            inputMode={schema.minimum === undefined ? 'text' : 'numeric'}
          />
        )}
      </label>
    );
  });
}

/** A tooltip never shows on a touch screen. */
export function OptionMeanings({ options }: Pick<Props, 'options'>): ReactNode {
  const entries = optionsIn(options);
  if (!entries.length) return null;
  return (
    <details className="meanings muted small">
      <summary>What the options mean</summary>
      {entries.map(([key, { description }]) => (
        <p key={key}>
          <strong className="option">{key}</strong>: {description}
        </p>
      ))}
    </details>
  );
}

function choicesOf({
  enum: listed,
  minimum = -Infinity,
  maximum = Infinity,
}: OptionSchema): readonly (string | number)[] | undefined {
  if (listed || maximum - minimum >= MAX_CHOICES) return listed;
  return Array.from({ length: maximum - minimum + 1 }, (_, index) => minimum + index);
}
