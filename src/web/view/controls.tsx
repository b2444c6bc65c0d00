import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useId, useRef, useState } from 'preact/hooks';
import { isScore, isWhole } from '../../plan/limits.js';
import { numberOf } from '../../read/numbers.js';
import { durationText, minutesOf } from '../../time/duration.js';

/** Long enough to type the second digit of a number. */
const TYPING_PAUSE_MS = 350;

/** How a kind of value is typed. */
export interface Kind<T> {
  /** Undefined for text that is no such value. */
  parse(text: string): T | undefined;
  print(value: T): string;
  example: string;
  inputMode?: 'decimal' | 'numeric';
}

export const numeric = (isValid: (value: number) => boolean, example: string): Kind<number> => ({
  parse: (text) => [numberOf(text)].find(isValid),
  print: String,
  example,
  inputMode: 'numeric',
});
export const SCORE: Kind<number> = { ...numeric(isScore, 'a number such as 7 or 7.5'), inputMode: 'decimal' };
export const WHOLE = numeric(isWhole, 'a whole number');
export const DURATION: Kind<number> = {
  parse: (text) => [minutesOf(text)].find(isWhole),
  print: durationText,
  example: 'a length of time such as 45 min, 8h or 1h30',
};

interface EntryProps<T> {
  kind: Kind<T>;
  value: T | undefined;
  /** Undefined for an empty field. */
  onValue(value: T | undefined): unknown;
  placeholder?: string | number;
  label?: string;
  id?: string;
  name?: string;
}

/** A text field that commits on Enter, on leaving it or after a pause. Text that is no value is marked, and not used. */
export function Entry<T>({ kind, value, onValue, placeholder, label, id, name }: EntryProps<T>): JSX.Element {
  const [draft, setDraft] = useState<string>();
  const timer = useRef<ReturnType<typeof setTimeout> | undefined>(undefined);
  const parsed = (text: string): T | undefined => (text.trim() === '' ? undefined : kind.parse(text));
  const isValid = (text: string): boolean => text.trim() === '' || parsed(text) !== undefined;
  const isInvalid = draft !== undefined && !isValid(draft);

  const commit = useRef<(text: string) => void>(() => {});
  commit.current = (text) => {
    clearTimeout(timer.current);
    if (isValid(text) && parsed(text) !== value) onValue(parsed(text));
  };
  // Undo changes the value under a draft.
  useEffect(() => setDraft((text) => (text !== undefined && parsed(text) === value ? text : undefined)), [value]);

  function finish({ currentTarget: input }: { currentTarget: HTMLInputElement }): void {
    if (draft === undefined) return;
    commit.current(input.value);
    if (isValid(input.value)) setDraft(undefined);
  }
  return (
    <span class="entry">
      <input
        {...{ id, name, 'aria-label': label, 'aria-invalid': isInvalid, inputMode: kind.inputMode }}
        type="text"
        autocomplete="off"
        value={draft ?? (value === undefined ? '' : kind.print(value))}
        placeholder={placeholder?.toString()}
        onFocus={({ currentTarget }) => currentTarget.select()}
        onInput={({ currentTarget: { value: text } }) => {
          setDraft(text);
          clearTimeout(timer.current);
          timer.current = setTimeout(() => commit.current(text), TYPING_PAUSE_MS);
        }}
        onBlur={finish}
        onKeyDown={(event) => event.key === 'Enter' && finish(event)}
      />
      {isInvalid && <small role="alert">Give {kind.example}.</small>}
    </span>
  );
}

interface FieldProps {
  label: string;
  hint?: string;
  children(id: string): ComponentChildren;
}

export function Field({ label, hint, children }: FieldProps): JSX.Element {
  const id = useId();
  return (
    <div class="field">
      <div>
        <label for={id}>{label}</label>
        {hint && <p class="hint">{hint}</p>}
      </div>
      {children(id)}
    </div>
  );
}

export function EntryField<T>({ label, hint, ...entry }: EntryProps<T> & Omit<FieldProps, 'children'>): JSX.Element {
  return <Field {...{ label, hint }}>{(id) => <Entry {...entry} id={id} />}</Field>;
}

interface ChoiceProps {
  label: string;
  hint?: string;
  value: string;
  choices: readonly (readonly [value: string, words: string])[];
  onValue(value: string): unknown;
}

export function Choice({ label, hint, value, choices, onValue }: ChoiceProps): JSX.Element {
  return (
    <Field {...{ label, hint }}>
      {(id) => (
        <select id={id} value={value} onChange={({ currentTarget }) => onValue(currentTarget.value)}>
          {choices.map(([each, words]) => (
            <option key={each} value={each}>
              {words}
            </option>
          ))}
        </select>
      )}
    </Field>
  );
}

interface ButtonProps {
  onClick(): unknown;
  children: ComponentChildren;
  look?: string;
  label?: string;
  /** Makes it a toggle. */
  pressed?: boolean;
  disabled?: boolean;
}

export function Button({ onClick, children, look = 'button', label, pressed, disabled }: ButtonProps): JSX.Element {
  return (
    <button
      type="button"
      class={look}
      aria-label={label}
      aria-pressed={pressed}
      disabled={disabled}
      onClick={() => onClick()}
    >
      {children}
    </button>
  );
}

interface FileButtonProps {
  onFile(file: File): void;
  look?: string;
  children: ComponentChildren;
}

export function FileButton({ onFile, look = 'button', children }: FileButtonProps): JSX.Element {
  function take({ currentTarget: input }: { currentTarget: HTMLInputElement }): void {
    const [file] = input.files ?? [];
    if (file) onFile(file);
    // The same file may be chosen again, once it is corrected.
    input.value = '';
  }
  return (
    <label class={look}>
      {children}
      <input type="file" class="unseen" onChange={take} />
    </label>
  );
}

export function Bullets({ items }: { items: readonly string[] }): JSX.Element {
  return (
    <ul class="bullets">
      {items.map((item) => (
        <li key={item}>{item}</li>
      ))}
    </ul>
  );
}
