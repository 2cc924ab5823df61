<script setup lang="ts">
import { nextTick, onBeforeUnmount, ref, useId, watch } from 'vue'
import { parseNumber } from '../../src-shared/numbers.ts'
import { editableText, reportUnreadable, textOf, whyNoNumber } from './typing.ts'

const PAUSE_MS = 700

const props = defineProps<{
  /** The field's name, for a screen reader. */
  label: string
  /** It may be left empty, which gives undefined. */
  optional?: boolean
  unit?: string
  placeholder?: string
  /** The number was read, but something else finds fault with it. */
  invalid?: boolean
  disabled?: boolean
  /** Says why a number is not acceptable; such a number is never passed on. */
  check?: (value: number) => string | undefined
}>()
const value = defineModel<number>()

const text = ref(editableText(value.value))
const problem = ref<string>()
/** "1e" and "-" are on their way to being numbers, so a problem is told only once the typing stops. */
const settled = ref(true)
const problemId = useId()
let pause: ReturnType<typeof setTimeout> | undefined
/** The value before the present typing began. */
let original = value.value
let isOwnChange = false

reportUnreadable(() => problem.value !== undefined && settled.value)

watch(value, (next) => {
  if (isOwnChange) return
  original = next
  showValue(next)
})

function showValue(shown: number | undefined): void {
  text.value = editableText(shown)
  problem.value = undefined
}

function pass(next: number | undefined): void {
  isOwnChange = true
  value.value = next
  void nextTick(() => (isOwnChange = false))
}

/** On the way to 1,500 the text read as 1.5. That must not stay in the case when the whole is turned down. */
function settle(): void {
  clearTimeout(pause)
  settled.value = true
  if (problem.value !== undefined && value.value !== original) pass(original)
}

function finish(): void {
  settle()
  if (problem.value === undefined) original = value.value
}

function onEscape(event: KeyboardEvent): void {
  if (problem.value === undefined) return
  event.preventDefault()
  settle()
  showValue(original)
}

function onInput(event: Event): void {
  text.value = textOf(event)
  const read = parseNumber(text.value)
  if (read !== undefined) problem.value = props.check?.(read)
  else problem.value = props.optional && text.value.trim() === '' ? undefined : whyNoNumber(text.value)
  if (problem.value === undefined) pass(read)
  settled.value = false
  clearTimeout(pause)
  pause = setTimeout(settle, PAUSE_MS)
}

onBeforeUnmount(() => clearTimeout(pause))
</script>

<template>
  <span class="number-field" :style="{ '--characters': text.length + (unit ? unit.length + 1 : 0) }">
    <input
      :value="text"
      inputmode="decimal"
      autocomplete="off"
      spellcheck="false"
      :aria-label="label"
      :aria-invalid="invalid || (settled && problem !== undefined)"
      :aria-describedby="settled && problem ? problemId : undefined"
      :placeholder="placeholder"
      :disabled="disabled"
      :style="unit ? { paddingRight: `calc(${unit.length}ch + 13px)` } : undefined"
      @input="onInput"
      @blur="finish"
      @keydown.enter="finish"
      @keydown.esc="onEscape"
    />
    <span v-if="unit" class="unit muted small">{{ unit }}</span>
    <span v-if="settled && problem" :id="problemId" class="problem note error" role="alert">{{ problem }}</span>
  </span>
</template>

<style scoped>
.number-field {
  position: relative;
  display: inline-flex;
  align-items: center;
  min-width: 0;
}

input {
  width: 100%;
  font-variant-numeric: tabular-nums;
  text-align: right;
  text-overflow: ellipsis;
}

.unit {
  position: absolute;
  right: 7px;
  pointer-events: none;
}

.problem {
  position: absolute;
  top: calc(100% + 2px);
  right: 0;
  z-index: 2;
  width: max-content;
  max-width: 190px;
  padding: 3px 8px;
  border: 1px solid var(--error);
  pointer-events: none;
}

/* Left behind, it would cover the next field. */
.number-field:not(:focus-within, :hover) .problem {
  display: none;
}
</style>
