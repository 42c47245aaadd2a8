import { readFileSync } from 'node:fs';

export const dialog = (page) => page.locator('dialog');

const MENU_OF = { Open: 'File', Notebook: 'File', Export: 'File', Slides: 'Teach' };

/** Presses a button of the header, through the menu that holds it. */
export async function tool(page, name, menu = MENU_OF[name]) {
  const press = (name) => page.getByRole('banner').getByRole('button', { name, exact: true }).click();
  if (page.viewportSize().width <= 900) await press('Menu');
  else if (menu) await press(menu);
  await press(name);
}

export function paste(page, text, target = page.locator('body')) {
  return target.evaluate((element, pasted) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', pasted);
    element.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
  }, text);
}

export function drop(page, name, buffer) {
  return page.locator('main').evaluate(
    (element, [fileName, bytes]) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([Uint8Array.from(bytes)], fileName));
      element.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
    },
    [name, [...buffer]],
  );
}

/** Clicks the button, and gives the name and the bytes of the file that it saves. */
export async function downloaded(page, button) {
  const [file] = await Promise.all([page.waitForEvent('download'), page.getByRole('button', { name: button }).click()]);
  return { name: file.suggestedFilename(), bytes: readFileSync(await file.path()) };
}
