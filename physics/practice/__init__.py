"""Problems for students, their answers, and the slips that explain a wrong one."""
