import { Alert, Box, Button, Card, Stack, TextField, Typography } from '@mui/material';
import { type FormEvent, type ReactNode, useState } from 'react';
import { useLogin } from 'react-admin';

export function SignIn(): ReactNode {
  const login = useLogin();
  const [token, setToken] = useState('');
  const [refusal, setRefusal] = useState<string>();

  function submit(event: FormEvent): void {
    event.preventDefault();
    login({ token }).catch((error: Error) => setRefusal(error.message));
  }

  return (
    <Box
      component="main"
      sx={{ minHeight: '100vh', display: 'grid', placeItems: 'center', bgcolor: 'background.default' }}
    >
      <Card component="form" onSubmit={submit} sx={{ p: 4, width: 380 }}>
        <Stack spacing={2}>
          <Typography variant="h5" component="h1" sx={{ fontWeight: 600 }}>
            Sign in to Strum
          </Typography>
          <TextField
            label="API token"
            type="password"
            autoComplete="current-password"
            helperText="Strum says where to find it when it starts."
            value={token}
            onChange={(event) => setToken(event.target.value)}
            required
            autoFocus
          />
          {refusal && <Alert severity="error">{refusal}</Alert>}
          <Button type="submit" variant="contained" disableElevation>
            Sign in
          </Button>
        </Stack>
      </Card>
    </Box>
  );
}
