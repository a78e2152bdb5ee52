// The synthetic export from which version 2's samples were made, and its late change.
export const BEFORE = `programme,level,student,course,units,CA,Exam
Law,2,ID-771,LAW201,3,21,37
Law,2,ID-772,LAW202,2,18,22
Art,1,ID-773,ART101,4,26,48
`;
export const AFTER = BEFORE.replace('18,22', '18,31');
