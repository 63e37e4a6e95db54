import { h, render } from 'preact';
import { ReviewPage } from '../review/review-page.tsx';
import '../styles/theme.css';
import '../styles/parts.css';
import '../styles/results.css';
import '../styles/review.css';
import '../styles/marking.css';

render(h(ReviewPage, null), document.body.appendChild(document.createElement('div')));
