"""The pages that answer for a case. Each runs it through sql/, just as a command would."""
