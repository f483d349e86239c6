import { core } from '../../library/core';
import { answer, feasibleOrderIn } from './questions';
import { controlOf, settingOf } from './settings';
import { type Handler, notify } from './solving';

export const places: Handler<'fas/places'> = (solving, params, token) =>
  answer(solving, { ...params, kind: 'places' }, token, (problem, { stopped }) =>
    core.places(problem, feasibleOrderIn(problem, params.order), controlOf(params, stopped), (value) => {
      if (!stopped.aborted) notify(solving, 'fas/placesProgress', { uri: params.uri, run: params.run, value });
    }),
  );

export const resample: Handler<'fas/resample'> = (solving, params, token) =>
  answer(solving, { ...params, kind: 'resample' }, token, (problem, { stopped }) => {
    const { uri, run } = params;
    return core.resample(problem, settingOf('resamples', params.resamples), controlOf(params, stopped), (value) => {
      if (!stopped.aborted) notify(solving, 'fas/resampleProgress', { uri, run, value });
    });
  });

export const compare: Handler<'fas/compare'> = (solving, params, token) =>
  answer(solving, { ...params, kind: 'compare' }, token, (problem, { stopped }) =>
    core.compare(problem, feasibleOrderIn(problem, params.order), controlOf(params, stopped)),
  );
