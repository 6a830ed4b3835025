"""What may go in a cell of a draft, and what each clue would leave."""
