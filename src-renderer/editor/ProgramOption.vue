<script setup lang="ts">
import type { Case } from '../../src-shared/case.ts'
import type { OptionDeclaration } from '../../src-shared/declaration.ts'

defineProps<{ option: OptionDeclaration }>()
const value = defineModel<NonNullable<Case['options']>[string]>()
</script>

<template>
  <span :title="option.help">{{ option.label }}</span>
  <pre class="code note">{{ JSON.stringify(value, null, 2) }}</pre>
  <p class="muted small">This setting is edited in the case file: export the case, change it and import it again.</p>
</template>
