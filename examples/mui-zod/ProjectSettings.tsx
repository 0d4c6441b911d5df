import Button from '@mui/material/Button';
import Stack from '@mui/material/Stack';
import { useForm } from 'keypath-form';
import { api } from '../common/api';
import { AskBeforeLeaving } from '../common/AskBeforeLeaving';
import { Conflicts, submitOrChoose } from '../common/Conflicts';
import { Failure, reportFailure } from '../common/Failure';
import { Inspect } from '../common/Inspect';
import { SaveStatus } from '../common/SaveStatus';
import { takeAnswer } from '../common/takeAnswer';
import { MuiAutocomplete, MuiButton, MuiSelect, MuiSwitch, MuiText } from './inputs';
import { platforms, projectSchema, regions, type Project } from './schema';
import { labelOf, show } from './wording';

export function ProjectSettings({ project }: { project: Project }) {
  const { form, formState } = useForm({
    record: project,
    schema: projectSchema,
    versionKey: 'version',
    // `parsed` is Zod's output: here, the project with its name trimmed.
    onSubmit: ({ id }, { form, parsed }) => takeAnswer(form, api.patch(`/projects/${id}`, parsed)),
    onSubmitFail: reportFailure,
  });

  return (
    <form
      className="card unstyled"
      aria-label="Project settings"
      noValidate
      onSubmit={(event) => submitOrChoose(form, event)}
    >
      <header>
        <h2>Project settings</h2>
      </header>

      <Stack spacing={1.5} useFlexGap sx={{ pt: 1, pb: 2 }}>
        <MuiText form={form.field('name')} label="Project name" />
        <MuiSelect form={form.field('region')} label="Data region" options={regions} />
        <MuiAutocomplete form={form.field('platforms')} label="Platforms" options={platforms} />
        <MuiSwitch form={form.field('weeklyReport')} label="Send a weekly report" />
      </Stack>
      <Conflicts form={form} labelOf={labelOf} show={show} />
      <Failure formState={formState} />

      <footer>
        <SaveStatus formState={formState} />
        <MuiButton disabled={!formState.canUndo} onClick={form.undo}>
          Undo
        </MuiButton>
        <MuiButton disabled={!formState.hasUnsavedInput} onClick={form.revert}>
          Revert
        </MuiButton>
        <Button type="submit" variant="contained">
          Save
        </Button>
      </footer>
      <AskBeforeLeaving form={form} />
      <Inspect form={form} />
    </form>
  );
}
