import Button from '@mui/material/Button';
import Stack from '@mui/material/Stack';
import { useForm } from 'keypath-form';
import { api } from '../common/api';
import { AskBeforeLeaving } from '../common/AskBeforeLeaving';
import { Failure, reportFailure } from '../common/Failure';
import { Inspect } from '../common/Inspect';
import { SaveStatus } from '../common/SaveStatus';
import { MuiAutocomplete, MuiSelect, MuiSwitch, MuiText } from './inputs';
import { platforms, projectSchema, regions, type Project } from './schema';

export function ProjectSettings({ project }: { project: Project }) {
  const { form, formState } = useForm<typeof projectSchema>({
    initialState: project,
    schema: projectSchema,
    renderOn: 'auto',
    // `parsed` is Zod's output: here, the project with its name trimmed.
    async onSubmit({ id }, { form, parsed }) {
      form.markSaved({ stored: await api.patch<Project>(`/projects/${id}`, parsed) });
    },
    onSubmitFail: reportFailure,
  });
  const { isDirty, isSubmitting, isConfirming, submitError } = formState;

  return (
    <form className="card unstyled" aria-label="Project settings" noValidate onSubmit={form.submit}>
      <header>
        <h2>Project settings</h2>
      </header>

      <Stack spacing={1.5} useFlexGap sx={{ pt: 1, pb: 2 }}>
        <MuiText form={form.field('name')} label="Project name" />
        <MuiSelect form={form.field('region')} label="Data region" options={regions} />
        <MuiAutocomplete form={form.field('platforms')} label="Platforms" options={platforms} />
        <MuiSwitch form={form.field('weeklyReport')} label="Send a weekly report" />
      </Stack>
      <Failure error={submitError} hasEdits={isDirty} />

      <footer>
        <SaveStatus isDirty={isDirty} isSaving={isSubmitting} isSaved={isConfirming} />
        <Button disabled={!isDirty} onClick={form.revert}>
          Revert
        </Button>
        <Button type="submit" variant="contained">
          Save
        </Button>
      </footer>
      <AskBeforeLeaving form={form} />
      <Inspect form={form} />
    </form>
  );
}
