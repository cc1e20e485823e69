import {
  aboutSchema,
  programsSchema,
  recipeDraftSchema,
  savedRecipeSchema,
  savedRecipesSchema,
  settingsSchema,
} from '../../../shared/api/stored.ts';
import type { Jobs } from '../../jobs/index.ts';
import { readPrograms } from '../../steps/run/programs.ts';
import { deleteRecipe, listRecipes, saveRecipe } from '../../stored/recipes.ts';
import { readSettings, saveSettings } from '../../stored/settings.ts';
import { type Api, idSchema, noContent } from '../api.ts';
import { VERSION } from '../installation.ts';

function recipeRoutes(app: Api, dataFolder: string): void {
  app.get(
    '/api/recipes',
    { schema: { summary: 'Saved and ready-made recipes', response: { 200: savedRecipesSchema } } },
    () => listRecipes(dataFolder),
  );
  app.post(
    '/api/recipes',
    { schema: { summary: 'Save a recipe', body: recipeDraftSchema, response: { 201: savedRecipeSchema } } },
    async ({ body }, reply) => reply.status(201).send(await saveRecipe(dataFolder, body)),
  );
  app.put(
    '/api/recipes/:id',
    {
      schema: {
        summary: 'Rename or change a saved recipe',
        params: idSchema,
        body: recipeDraftSchema,
        response: { 200: savedRecipeSchema },
      },
    },
    ({ params, body }) => saveRecipe(dataFolder, body, params.id),
  );
  app.delete(
    '/api/recipes/:id',
    { schema: { summary: 'Delete a saved recipe', params: idSchema, response: { 204: noContent } } },
    async ({ params }, reply) => {
      deleteRecipe(dataFolder, params.id);
      return reply.status(204).send(null);
    },
  );
}

export function storedRoutes(app: Api, { store: { dataFolder } }: Jobs): void {
  recipeRoutes(app, dataFolder);
  app.get(
    '/api/settings',
    { schema: { summary: 'The settings', response: { 200: settingsSchema } } },
    () => readSettings(dataFolder).settings,
  );
  app.put(
    '/api/settings',
    { schema: { summary: 'Change the settings', body: settingsSchema, response: { 200: settingsSchema } } },
    async ({ body }) => {
      await saveSettings(dataFolder, body);
      return body;
    },
  );
  app.get(
    '/api/about',
    { schema: { summary: 'The version and the data folder', response: { 200: aboutSchema } } },
    () => {
      const { problem } = readSettings(dataFolder);
      return { version: VERSION, dataFolder, notes: problem ? [problem] : [] };
    },
  );
  app.get(
    '/api/programs',
    { schema: { summary: 'The programs that `run` may start', response: { 200: programsSchema } } },
    () => readPrograms(dataFolder),
  );
}
