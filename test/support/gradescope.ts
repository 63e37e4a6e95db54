/** The files of a Gradescope export in `folder`. Each submission has its students' ids, its files and its day in March 2027. */
export function gradescopeExport(folder, submissions) {
  const files = {};
  const records = submissions.map(({ ids, work, day = 10 }) => {
    const key = `submission_${ids.join('').replace(/\D/g, '')}`;
    for (const [path, content] of Object.entries(work)) files[`${folder}/${key}/${path}`] = content;
    const people = ids.map(
      (id) => `  - { ':name': Sample ${id}, ':sid': ${id}, ':email': ${id}@example.edu }\n`,
    );
    return `${key}:\n  :submitters:\n${people.join('')}  :created_at: 2027-03-${day} 10:00:00.000000000 Z\n`;
  });
  return { ...files, [`${folder}/submission_metadata.yml`]: records.join('') };
}
