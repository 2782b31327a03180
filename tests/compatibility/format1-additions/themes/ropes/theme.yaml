paper: A4
