"""What given states shed: DC power flow, and the dispatch that sheds least."""
