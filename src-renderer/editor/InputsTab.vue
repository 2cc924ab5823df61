<script setup lang="ts">
import { computed } from 'vue'
import { holds } from '../../src-shared/declaration.ts'
import { capitalised } from '../../src-shared/presentation/words.ts'
import ChoiceList from '../common/ChoiceList.vue'
import AddedInputs from './AddedInputs.vue'
import CorrelationSection from './CorrelationSection.vue'
import { useEditedCase } from './edited-case.ts'
import FormSection from './FormSection.vue'
import InputRow from './InputRow.vue'
import OptionField from './OptionField.vue'
import SettingRow from './SettingRow.vue'

const edited = useEditedCase()

/** A list with one entry is no choice, unless the case has something else there. */
const options = computed(() =>
  edited.model.options
    .filter(({ when }) => holds(when, edited.options))
    .filter((each) => each.kind !== 'choice' || each.choices.some(({ value }) => value !== edited.options[each.name])),
)
const criteria = computed(() => edited.model.criteria.map((each) => ({ ...each, label: capitalised(each.label) })))
const criterion = computed({
  get: () => edited.definition.criterion ?? criteria.value[0]?.name,
  set: (name) => edited.editAndSupply('Change the criterion', (definition) => (definition.criterion = name)),
})
const groups = computed(() =>
  Map.groupBy(
    edited.model.inputs.filter(({ when }) => holds(when, edited.options)),
    ({ group }) => group,
  ),
)
</script>

<template>
  <FormSection v-if="options.length > 0 || criteria.length > 1" :title="edited.model.title" path="criterion">
    <SettingRow
      v-if="criteria.some(({ name }) => name !== criterion)"
      label="Failure means"
      :help="criteria.find(({ name }) => name === criterion)?.help"
    >
      <ChoiceList v-model="criterion" label="Failure criterion" :choices="criteria" />
    </SettingRow>
    <OptionField v-for="option in options" :key="option.name" :option="option" />
  </FormSection>
  <FormSection v-for="[group, inputs] in groups" :key="group" :title="group">
    <InputRow v-for="input in inputs" :key="input.name" :name="input.name" :declared="input" />
  </FormSection>
  <AddedInputs />
  <CorrelationSection />
</template>
