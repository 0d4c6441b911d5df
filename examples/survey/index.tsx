import { useEffect } from 'react';
import { useStore } from 'zustand';
import { Loading } from '../common/Loader';
import { followSurvey, store } from './store';
import { SurveyEditor } from './SurveyEditor';
import './survey.css';

export default function SurveyPage() {
  const isLoaded = useStore(store, (state) => state.survey !== undefined);
  useEffect(() => followSurvey(1), []);

  return isLoaded ? <SurveyEditor /> : <Loading />;
}
