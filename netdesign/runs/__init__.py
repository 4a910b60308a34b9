"""Running a study, in this process or in a worker."""
